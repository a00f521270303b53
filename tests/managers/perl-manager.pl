# Perl's Net::SNMP as a judge: HOST PORT 1|2c|3 SETTABLE_OID COLUMN...
#
# Sets the Unsigned32 to 37, gets it, and walks the columns side by side. Prints "OID=VALUE" for the
# SET, the GET and each cell, with strings in hexadecimal. Any error ends it with a status other than 0.
use strict;
use warnings;
use Net::SNMP qw(:asn1);

my ($host, $port, $version, $settable, @columns) = @ARGV;
my @credentials = $version eq '3'
    ? (-username => 'judge', -authprotocol => 'sha', -authpassword => 'auth-s3cret', -privprotocol => 'aes', -privpassword => 'priv-s3cret')
    : (-community => 'private');

# Its default of 1,472 bytes is also the size of its receive buffer.
my ($session, $error) = Net::SNMP->session(
    -hostname => $host, -port => $port, -version => "snmpv$version", @credentials,
    -maxmsgsize => 16384, -timeout => 20, -retries => 0, -translate => 0);
die "$error\n" unless $session;

sub show {
    my ($values) = @_;
    die $session->error, "\n" unless $values;
    my $types = $session->var_bind_types;
    for my $name (keys %$values) {
        my $value = $values->{$name};
        print "$name=", ($types->{$name} == OCTET_STRING ? unpack('H*', $value) : $value), "\n";
    }
}

show(scalar $session->set_request(-varbindlist => [$settable, UNSIGNED32, 37]));
show(scalar $session->get_request(-varbindlist => [$settable]));
show(scalar $session->get_entries(-columns => \@columns, $version eq '1' ? () : (-maxrepetitions => 10)));
