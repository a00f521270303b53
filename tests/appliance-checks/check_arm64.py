"""The arm64 package's program, under qemu-user with Debian's arm64 libraries."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import image
from claims import expect
from foreign import ForeignProgram

FORMATS = "/proc/sys/fs/binfmt_misc"

libraries = image.arm64_libraries()

# The program starts itself to decode, so the kernel must know to run it under qemu. Where it does not, a namespace of our own is
# told, which takes Linux 6.7.
if not Path(FORMATS, "qemu-aarch64").exists():
    register = f'mount -t binfmt_misc none {FORMATS} && cat /usr/lib/binfmt.d/qemu-aarch64.conf >{FORMATS}/register && exec "$@"'
    os.execvp("unshare", ["unshare", "--map-root-user", "--mount", "sh", "-c", register, "-", sys.executable, "-B", "-u", __file__])

package = os.environ["APPLIANCE_ARM64"]
with tempfile.TemporaryDirectory(prefix="appliance-") as folder:
    image.output("dpkg-deb", "--extract", package, f"{folder}/package")
    ForeignProgram(["env", f"QEMU_LD_PREFIX={libraries}", f"{folder}/package/usr/bin/snmpjukebox"], Path(folder)).check()

expect("lintian has no error", subprocess.run(["lintian", "--fail-on", "error", package]).returncode, 0)
