"""lintian finds no error that an override does not explain."""

import os
import subprocess

from claims import expect

expect("lintian has no error", subprocess.run(["lintian", "--fail-on", "error", os.environ["APPLIANCE_AMD64"]]).returncode, 0)
