# Given to tkmib as its settings file. It presses "walk" for each object in $ENV{OBJECTS}, and
# prints what the window then shows.
my $main_loop = \&Tk::MainLoop;
*main::MainLoop = sub {
    $top->afterIdle(sub {
        my ($walk) = grep { $_->isa('Tk::Button') && $_->cget('-text') eq 'walk' } $bFrame->children;
        $displayoidas = 'module';
        for my $object (split ' ', $ENV{OBJECTS}) {
            findANode($object);
            showInfo(SNMP::translateObj($object));
            $walk->invoke;
            print "## $object\n", $output->get('1.0', 'end');
        }
        $top->destroy;
    });
    $main_loop->();
};
