#!/usr/bin/env python3
"""Runs the tests of the built tools. usage: NSAP_BIN=DIR run.py [test_MODULE[.CLASS[.TEST]]...]

Says why each skipped test was skipped. If that leaves none to run, the exit status is 77.
"""

import sys
import unittest
from pathlib import Path

sys.dont_write_bytecode = True
modules = sorted(path.stem for path in Path(__file__).parent.glob("test_*.py"))
result = unittest.main(None, argv=[sys.argv[0], *(sys.argv[1:] or modules)], exit=False).result
for test, reason in result.skipped:
    print(f"Skipped {test.id()}: {reason}", file=sys.stderr)
if not result.wasSuccessful():
    sys.exit(1)
sys.exit(77 if len(result.skipped) >= result.testsRun else 0)
