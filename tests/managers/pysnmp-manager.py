"""pysnmp as a judge: HOST PORT 1|2c|3 SETTABLE_OID COLUMN...

Sets the Unsigned32 to 37, gets it, and walks the columns side by side. Prints "OID=VALUE" for the
SET, the GET and each cell, with strings in hexadecimal. Any error ends it with status 1.
"""
import sys

from pyasn1.type.univ import OctetString
from pysnmp import hlapi

host, port, version, settable, *columns = sys.argv[1:]


def credentials():
    if version == "3":
        return hlapi.UsmUserData("judge", "auth-s3cret", "priv-s3cret", hlapi.usmHMACSHAAuthProtocol, hlapi.usmAesCfb128Protocol)
    return hlapi.CommunityData("private", mpModel=0 if version == "1" else 1)


def show(replies):
    for failure, status, index, bindings in replies:
        if failure or status:
            sys.exit(str(failure or f"{status.prettyPrint()} at {index}"))
        for name, value in bindings:
            print(f"{name}={value.asOctets().hex() if isinstance(value, OctetString) else int(value)}")


def binding(oid, *value):
    return hlapi.ObjectType(hlapi.ObjectIdentity(oid), *value)


session = hlapi.SnmpEngine(), credentials(), hlapi.UdpTransportTarget((host, int(port)), timeout=20, retries=0), hlapi.ContextData()
show(hlapi.setCmd(*session, binding(settable, hlapi.Unsigned32(37)), lookupMib=False))
show(hlapi.getCmd(*session, binding(settable), lookupMib=False))
if version == "1":
    show(hlapi.nextCmd(*session, *map(binding, columns), lexicographicMode=False, lookupMib=False))
else:
    show(hlapi.bulkCmd(*session, 0, 10, *map(binding, columns), lexicographicMode=False, lookupMib=False))
