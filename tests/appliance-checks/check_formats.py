"""Each decoder works within the unit's limits."""

from appliance import installed_machine, wait_for_scan
from media import PITCHES

with installed_machine() as machine:
    machine.run("snmpjukebox clear && rm /srv/music/tone.wav && cp /mnt/formats/* /srv/music && snmpjukebox rescan")
    wait_for_scan(machine, songs=len(PITCHES))
    for name, hertz in PITCHES.items():
        machine.run(f"snmpjukebox add --community checks --replace {name.split('.')[0]}")
        machine.card.hear_tone(f"{name} plays", hertz)
