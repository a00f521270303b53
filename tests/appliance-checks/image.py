"""Builds the minimal Debian that the checks boot, and keeps it under artifacts/appliance."""
import hashlib
import lzma
import os
import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
REPOSITORY = HERE.parents[1]
WORK = REPOSITORY / "artifacts/appliance"

# What is installed. It has no sound library: the package must ask for that. The certificates would take minutes to set up there.
INSTALLED = "systemd-sysv,udev,kmod,ca-certificates,tzdata"
# What apt can fetch there, from a folder, since the machine has no network.
AVAILABLE = "adduser alsa-utils espeak-ng libasound2 snmp"
BOOT_MODULES = "virtio_pci virtio_blk virtio_console crc32c_generic ext4"
LATER_MODULES = "snd_hda_intel snd_hda_codec_generic snd_usb_audio xhci_pci autofs4 binfmt_misc"


def output(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def debian_sources():
    """This machine's own Debian archives, as lines of a sources.list."""
    targets = output("apt-get", "indextargets", "--format", "deb $(REPO_URI) $(RELEASE) main", "Origin: Debian", "Created-By: Packages")
    if not targets:
        raise SystemExit("apt knows no Debian archive here. Run apt-get update.")
    return "".join(sorted(set(targets.splitlines(keepends=True))))


def bootstrap(folder, *options, environment=None):
    command = ["mmdebstrap", "--quiet", *options, "", str(folder), "-"]
    subprocess.run(command, check=True, input=debian_sources(), text=True, env={**os.environ, **(environment or {})})


def cached(name, recipe, build):
    """The folder that `build` fills. It is built again when its recipe changes."""
    folder = WORK / name
    stamp = folder / "recipe"
    digest = hashlib.sha256(recipe.encode()).hexdigest()
    if stamp.exists() and stamp.read_text() == digest:
        return folder

    print(f"   building {folder.relative_to(REPOSITORY)}", flush=True)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    build(folder)
    stamp.write_text(digest)
    return folder


def make_disk(folder, disk, size):
    disk.unlink(missing_ok=True)
    output("mke2fs", "-q", "-t", "ext4", "-d", str(folder), str(disk), size)


def debian():
    """A folder with vmlinux, initrd, and the system both as the folder root and as root.img."""
    hook = HERE / "prepare-root"
    settings = {"AVAILABLE": AVAILABLE, "BOOT_MODULES": BOOT_MODULES, "LATER_MODULES": LATER_MODULES}

    def build(folder):
        root = folder / "root"
        bootstrap(root, "--variant=apt", "--architectures=amd64", f"--include={INSTALLED}", f"--customize-hook={hook}",
                  environment={**settings, "OUTPUT": str(folder)})
        make_disk(root, folder / "root.img", "2G")
        _unpack_kernel(folder)

    return cached("debian", f"{INSTALLED} {settings} {hook.read_text()}", build)


def _unpack_kernel(folder):
    """Unpacking itself would take an emulated kernel a good part of each boot."""
    packed = (folder / "vmlinuz").read_bytes()
    start = packed.index(b"\xfd7zXZ\0\0")
    (folder / "vmlinux").write_bytes(lzma.LZMADecompressor().decompress(packed[start:]))


def derive(base, folder, script, files=()):
    """Fills `folder` with a copy of the system in `base`, in which `script` has run at this machine's speed, with `files` in /tmp."""
    root = folder / "root"
    output("cp", "--archive", base / "root", root)
    for file in files:
        shutil.copy(file, root / "tmp")
    environment = {"PATH": "/usr/sbin:/usr/bin", "DEBIAN_FRONTEND": "noninteractive"}
    output("unshare", "--pid", "--fork", f"--root={root}", "--mount-proc", "sh", "-ec", script, env=environment, stderr=subprocess.STDOUT)
    make_disk(root, folder / "root.img", "2G")


def arm64_libraries():
    """A folder with what the arm64 program loads."""
    packages = "libc6,libgcc-s1,libstdc++6,libssl3,libasound2"

    def build(folder):
        bootstrap(folder / "root", "--variant=extract", "--architectures=arm64", f"--include={packages}")

    return cached("arm64", packages, build) / "root"
