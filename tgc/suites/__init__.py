"""Test suites: verdicts, reports and saved runs. Private to TGC."""
