"""Terms to signature, descriptions, rules and lexicon, with the checks. Private to TGC."""
