#!/usr/bin/env python3
"""Runs the tests of the built tools. usage: NSAP_BIN=DIR run.py [test_MODULE[.CLASS[.TEST]]...]"""

import sys
import unittest
from pathlib import Path

sys.dont_write_bytecode = True
modules = sorted(path.stem for path in Path(__file__).parent.glob("test_*.py"))
unittest.main(module=None, argv=[sys.argv[0], *(sys.argv[1:] or modules)])
