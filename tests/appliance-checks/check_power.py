"""The power is cut in a stream of SETs. What the guest had not written to its disk is lost, as on a real machine."""

import random
import time

from appliance import get, hear_music, installed_machine
from claims import expect, expect_in

CUTS = 10
CONTACT = "1.3.6.1.2.1.1.4.0"
LOCATION = "1.3.6.1.2.1.1.6.0"


def cut_power_while_counting(machine, first):
    """Each SET stores the next number in two objects. Returns the last that was acknowledged."""
    machine.send(f"""for ((n = {first}; ; n++)); do
        snmpset -v2c -c checks -t 20 -r 0 127.0.0.1:1161 {CONTACT} s $n {LOCATION} s $n >/dev/null 2>&1 || {{ echo refused; exit; }}
        echo $n
    done""")
    acknowledged = [int(machine.lines.readline()) for _ in range(random.randint(3, 12))]
    time.sleep(random.uniform(0, 0.5))
    machine.cut_power()
    acknowledged += [int(line) for line in machine.lines if line.endswith("\n")]
    return acknowledged[-1]


with installed_machine() as machine:
    machine.run("sync")
    stored = 0
    for cut in range(1, CUTS + 1):
        acknowledged = cut_power_while_counting(machine, stored + 1)
        machine.boot()
        stored, twin = (int(get(machine, name).strip('"')) for name in (CONTACT, LOCATION))
        expect(f"cut {cut}: {acknowledged} was acknowledged, and {stored} is stored whole", (stored >= acknowledged, twin), (True, stored))

    hear_music(machine, "it plays on")
    expect_in("the database passes a backup's check", "backup.zip", machine.run("snmpjukebox backup /root/backup.zip"))
