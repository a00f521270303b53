"""The package takes over an install by hand of version 0.1.0: its user, its unit, its settings and the state that it wrote."""

import re

import image
from appliance import SETTINGS, STATE, install, main_process, prepared_machine, wait_for_scan
from claims import expect, expect_in, wait_for

# What was stored, as opposed to what depends on the machine or the moment.
STORED = re.compile(r"(\w+) ((?:auDb|auHwCtl|auReq|jbPlaylist|jbCurrent|jbMute|jbRepeat|jbPlayState|jbPosition)\w*\.[\d.]+): (.*)")

# The old program is not there. The state names its music as /proc/self/cwd/music, and the service's folder is /.
INSTALL_BY_HAND = f"""set -e
useradd --system --no-create-home snmpjukebox
mkdir /etc/snmpjukebox /tmp/old
tar --extract --file /mnt/state.tar.gz --directory /tmp/old
mv /tmp/old/music /music
grep -v '^state' /tmp/old/settings.toml | sed 's/"cafe", output = "null"/"cafe"/' >{SETTINGS}
mv /tmp/old/state {STATE}
chmod 600 {SETTINGS}
chown -R snmpjukebox: {SETTINGS} {STATE}
cp /mnt/released.service /etc/systemd/system/snmpjukebox.service
systemctl enable snmpjukebox"""


def released_answers():
    lines = (image.REPOSITORY / "tests/released/states/0.1.0/answers.txt").read_text().splitlines()
    return {match.groups() for match in map(STORED.fullmatch, lines) if match and ": " in match[3]}


def walk(machine, zone):
    text = machine.run(f"snmpbulkwalk -v2c -c public@{zone} -t 20 -m SNMP-JUKEBOX-MIB -Os --hexOutputLength=0 127.0.0.1:1161 .1")
    return {(zone, *line.rstrip().split(" = ", 1)) for line in text.splitlines()}


with prepared_machine() as machine:
    machine.run(INSTALL_BY_HAND)
    settings = machine.run(f"cat {SETTINGS}")
    expect_in("the install says that it takes over", "now runs the package's program", install(machine, "/mnt/snmpjukebox.deb"))
    expect("the package's program runs", machine.run(f"readlink /proc/{main_process(machine)}/exe"), "/usr/lib/snmpjukebox/snmpjukebox")
    expect("the settings are untouched", machine.run(f"cat {SETTINGS}"), settings)
    expect_in("the old database is kept as a copy", "jukebox.db.format-", machine.run(f"ls {STATE}"))

    wait_for_scan(machine, songs=6)
    answers = released_answers()
    expect("there are answers to compare", len(answers) > 100, True)
    expect(f"{len(answers)} stored values are as 0.1.0 answered", answers - walk(machine, "lobby") - walk(machine, "cafe"), set())

    machine.shut_down()
    machine.boot()
    machine.run("snmpjukebox say --zone cafe hello")
    wait_for("speech", machine.card.new_sound)
    print("   ok: it speaks after a reboot")

    machine.run("sed s/RestartSec=5/RestartSec=9/ /mnt/released.service >/etc/systemd/system/snmpjukebox.service")
    expect_in("an edited unit draws a warning", "has been edited", install(machine, "/mnt/later.deb"))
    expect_in("an edited unit is kept", "RestartSec=9", machine.run("cat /etc/systemd/system/snmpjukebox.service"))

    machine.run("apt-get purge --yes snmpjukebox")
    expect("purge leaves that unit's settings", machine.run(f"cat {SETTINGS}"), settings)
    expect("purge leaves that unit's database", machine.attempt(f"test -s {STATE}/jukebox.db")[0], 0)
