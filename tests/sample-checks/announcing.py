"""What the checks of the samples that speak have in common."""

from bench import expect

ANNOUNCE_COMMUNITY = "change-this-announce"
ANNOUNCER = f'[[community]]\nname = "{ANNOUNCE_COMMUNITY}"\naccess = "read"\nannounce = true\n'


def hostile_text(bench):
    """An alert's text that leaves a file behind if any shell obeys it."""
    touch = f"touch {bench.folder.name}.obeyed"
    return f"--wait it's \"$({touch})\" `{touch}`"


def expect_nothing_obeyed(bench):
    name = f"{bench.folder.name}.obeyed"
    folders = bench.folder, bench.folder.parent, bench.folder.parents[-1]
    expect("no shell has obeyed the text", [folder for folder in folders if (folder / name).exists()], [])


def outcome(player, start):
    """The text and the state of each announcement whose text starts so."""
    rows = zip(player.walk("jbAnnounceText"), player.walk("jbAnnounceState"))
    return [(text, state) for text, state in rows if text.startswith(start)]


def miss_an_announcement(player):
    """Counts one in the first zone's jbAnnouncementsNotHeard."""
    player.create("jbAnnounceMessage.9999", "=", "chime", "jbAnnounceVolume.9999", "=", 0, "jbAnnounceStatus.9999")
