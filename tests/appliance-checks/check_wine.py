"""The win-x64 program under wine. That is not Windows, but it runs the Windows code and native libraries."""

import os
import subprocess
import tempfile
from pathlib import Path

from foreign import ForeignProgram

with tempfile.TemporaryDirectory(prefix="appliance-") as folder:
    # These overrides keep wine from offering to download Gecko and Mono.
    os.environ.update(WINEPREFIX=f"{folder}/wine", WINEDEBUG="-all", WINEDLLOVERRIDES="mshtml=")
    try:
        subprocess.run(["wine", "wineboot", "--init"], check=True, env={**os.environ, "WINEDLLOVERRIDES": "mscoree,mshtml="},
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        subprocess.run(["wine", "winecfg", "-v", "win10"], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        program = f"{os.environ['APPLIANCE_DIST']}/snmpjukebox-win-x64/snmpjukebox.exe"
        # wine 8 lacks AES's CFB-128 mode, which SNMPv3 uses.
        ForeignProgram(["wine", program], Path(folder), has_aes=False).check()
    finally:
        # Ends the processes of this prefix alone.
        subprocess.run(["wineserver", "--kill"])
        subprocess.run(["wineserver", "--wait"])
