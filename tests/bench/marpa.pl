# Recognises words with Marpa: marpa.pl RULES WORDS. A line of RULES is a left side and its right
# side, parted by tabs, with the start symbol first. Prints how many were accepted, and the seconds
# that the words alone took.
use strict;
use warnings;
use Marpa::R2;
use Time::HiRes 'time';

open my $rules, '<', $ARGV[0] or die "$ARGV[0]: $!";
my @rules = map { chomp; my ( $left, @right ) = split /\t/; [ $left, \@right ] } <$rules>;
my $start = $rules[0][0];
my $grammar = Marpa::R2::Grammar->new(
    { start => $start, rules => \@rules, warnings => 0, infinite_action => 'quiet' } );
$grammar->precompute;

open my $words, '<', $ARGV[1] or die "$ARGV[1]: $!";
my ( $accepted, $began ) = ( 0, time );
WORD: while (<$words>) {
    my $recogniser = Marpa::R2::Recognizer->new( { grammar => $grammar, too_many_earley_items => 0 } );
    for my $token (split) {
        next WORD if $recogniser->exhausted or not $grammar->check_terminal("t:$token:");
        next WORD if not defined $recogniser->read("t:$token:");
    }
    $accepted++ if grep { $_->[1] == -1 and $_->[2] == 0 and ( $grammar->rule( $_->[0] ) )[0] eq $start }
        @{ $recogniser->progress };
}
print $accepted, ' ', time - $began, "\n";
