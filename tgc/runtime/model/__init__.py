"""What a generated module says about its grammar, and what is known of single categories."""
