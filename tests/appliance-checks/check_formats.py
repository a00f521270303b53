"""Each decoder works within the unit's limits."""

from appliance import installed_machine
from claims import wait_for
from media import PITCHES

with installed_machine() as machine:
    machine.run("cp /mnt/formats/* /srv/music && snmpjukebox rescan")
    for name, hertz in PITCHES.items():
        title = name.split(".")[0]
        wait_for(f"the scan of {name}", lambda: machine.attempt(f"snmpjukebox add --replace {title}")[0] == 0)
        machine.card.hear_tone(f"{name} plays", hertz)
