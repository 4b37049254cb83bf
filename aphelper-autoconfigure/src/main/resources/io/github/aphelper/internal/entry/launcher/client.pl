# The launcher's client for a resident on Linux. It does what LauncherClient does, without the start of a JVM.
# Frame.java and Request.java describe the protocol. If the resident has run nothing, it sends USR1 to the launcher.
use strict;
use Socket qw(AF_UNIX SOCK_STREAM SOL_SOCKET SO_PEERCRED pack_sockaddr_un);

my ($launcher, $name, $directory, $jar, $java_home, @words) = @ARGV;

# The launcher has set it for Perl alone, which would warn of a locale that is not installed.
delete $ENV{PERL_BADLANG};

my ($REQUEST, undef, $STARTED, $OUT, $ERR, $EXIT, $READ, $POLL, $INPUT, $END_OF_INPUT, $PASS_KEYS, $RESTORE_TERMINAL) = 0 .. 11;
my ($INTERRUPT, $LEAVING) = (13, 16);
my ($PROTOCOL, $MAX_PAYLOAD, $MAX_REQUEST, $MAX_PATH, $ANSWER_SECONDS) = (2, 64 * 1024, 1024 * 1024, 102, 20);
my ($INTERRUPTED, $BROKEN_PIPE, $TERMINATED) = (130, 141, 143);

my $path = sprintf '%s/resident-%08x.sock', $directory, crc32($jar);
my $received = '';
my ($socket, $call, $interrupts, $interrupt_sent, $sending, $leaving, $terminal_settings, $passing_settings, $resumes);

$SIG{PIPE} = 'IGNORE';
$SIG{HUP} ||= sub { vanish() };
$SIG{TERM} ||= \&interrupt;
relay() if call();
end_with_launcher();
kill USR1 => $launcher or fail("cannot signal the launcher: $!");

sub crc32 {
    my $sum = 0xffffffff;
    for my $byte (unpack 'C*', shift) {
        $sum ^= $byte;
        $sum = $sum >> 1 ^ ($sum & 1) * 0xedb88320 for 1 .. 8;
    }
    return $sum ^ 0xffffffff;
}

# Whoever kills the launcher means the command, which the resident stops once this client has gone.
sub end_with_launcher {
    vanish() if getppid() != $launcher;
}

# The launcher passes Ctrl-C on as TERM. The first one cancels the command, and the second one leaves.
sub interrupt {
    return pass_interrupt() if !$interrupts++;
    exit $leaving if defined $leaving;
    vanish() if !defined $call;
    end_question();
    write_all(\*STDERR, (-t STDERR ? "\n" : '') . "$name: warning: the command is still running, as call $call; its transactions will not commit\n");
    leave($INTERRUPTED);
}

# The signal may come before the call has started, or in the middle of another frame.
sub pass_interrupt {
    send_frame($INTERRUPT, '') if $interrupts && defined $call && !$sending && !defined $leaving && !$interrupt_sent++;
}

# Whoever kills the launcher may close its input next, and the command must not take that for the end of its data.
# The launcher sleeps while this client runs, so it is awake only when a signal has just reached it.
sub launcher_is_awake {
    open my $status, '<', "/proc/$launcher/status" or return 0;
    return scalar grep { /^State:\s+[RD]/ } <$status>;
}

# Whether the resident has begun to run the line. Both the directory and the process that listens must be this user's.
sub call {
    my (undef, undef, $mode, undef, $owner) = stat $directory or return 0;
    return 0 if $owner != $> || ($mode & 0777) != 0700 || length($path) > $MAX_PATH;
    socket $socket, AF_UNIX, SOCK_STREAM, 0 or return 0;
    connect $socket, pack_sockaddr_un($path) or return 0;
    my (undef, $listener) = unpack 'i I', getsockopt($socket, SOL_SOCKET, SO_PEERCRED) // return 0;
    my $request = request();
    return 0 if $listener != $> || !defined $request || length($request) > $MAX_REQUEST;

    local $SIG{ALRM} = sub { fail("the application on $path has not answered in $ANSWER_SECONDS seconds") };
    alarm $ANSWER_SECONDS;
    send_frame($REQUEST, $request);
    my ($type, $payload);
    ($type, $payload) = next_frame() while !defined $type && receive();
    alarm 0;
    return 0 unless defined $type && $type == $STARTED && unpack('N', $payload) == $PROTOCOL;
    $call = unpack 'x4 N', $payload;
    pass_interrupt();
    return 1;
}

sub request {
    my $here = readlink('/proc/self/cwd') // return undef;
    my ($screen) = grep { -t $_ } \*STDOUT, \*STDERR;
    my ($rows, $columns) = $screen ? stty($screen, 'size') =~ /^(\d{1,5}) (\d{1,5})$/ : ();
    my $terminals = (-t STDIN ? 1 : 0) | (-t STDOUT ? 2 : 0) | (-t STDERR ? 4 : 0);
    my $input_file = -f STDIN ? sprintf '%u:%u', (stat STDIN)[0, 1] : '';
    return join '', pack('N6', $PROTOCOL, 0, $terminals, $columns // 0, $rows // 0, umask),
        map { pack 'N (N/a*)*', scalar @$_, @$_ } \@words, [%ENV], [$here, $java_home, $input_file], [('UTF-8') x 3];
}

# Standard input is read only when the resident asks for it. The alarm reaches a write that nobody is reading.
sub relay {
    $SIG{ALRM} = sub { end_with_launcher(); alarm 1 };
    alarm 1;
    my $asked = 0;
    while (1) {
        while (my ($type, $payload) = next_frame()) {
            if ($type == $OUT) {
                next if write_all(\*STDOUT, $payload);
                leave($BROKEN_PIPE) if -p STDOUT || -S STDOUT;
                fail('cannot write to standard output');
            } elsif ($type == $ERR) {
                write_all(\*STDERR, $payload);
            } elsif ($type == $EXIT) {
                announce_leaving(unpack 'N', $payload);

                # The resident hangs up once it has logged the call's end.
                receive();
                exit $leaving;
            } elsif ($type == $READ) {
                $asked = 1;
            } elsif ($type == $POLL) {
                vec(readable(0, \*STDIN), fileno STDIN, 1) ? send_input() : send_frame($INPUT, '');
            } elsif ($type == $PASS_KEYS) {
                pass_keys();
            } elsif ($type == $RESTORE_TERMINAL) {
                restore_terminal();
            } else {
                fail_midway();
            }
        }
        my $ready = readable(0.1, $socket, $asked ? \*STDIN : ());
        end_with_launcher();
        if (vec $ready, fileno STDIN, 1) {
            send_input();
            $asked = 0;
        }
        fail_midway() if vec($ready, fileno $socket, 1) && !receive();
    }
}

# The bits of those handles that can be read within so many seconds.
sub readable {
    my ($timeout, @handles) = @_;
    my ($wanted, $ready) = ('', '');
    vec($wanted, fileno $_, 1) = 1 for @handles;
    1 while select($ready = $wanted, undef, undef, $timeout) < 0;
    return $ready;
}

sub send_input {
    my ($count, $bytes);
    1 until defined($count = sysread STDIN, $bytes, $MAX_PAYLOAD) || !interrupted();
    defined $count or fail("cannot read standard input: $!");
    if (!$count) {
        select undef, undef, undef, 0.001 while launcher_is_awake();
        end_with_launcher();
    }
    send_frame($count ? $INPUT : $END_OF_INPUT, $bytes);
}

# If the resident has gone, receive finds out, after the last of its frames.
sub send_frame {
    $sending = 1;
    write_all($socket, pack 'C N/a*', @_);
    $sending = 0;
    pass_interrupt();
}

# False at the end of the connection.
sub receive {
    my $count;
    1 until defined($count = sysread $socket, $received, 4 * $MAX_PAYLOAD, length $received) || !interrupted();
    return $count;
}

# The type and the payload, or nothing if no whole frame has come yet.
sub next_frame {
    return if length($received) < 5;
    my ($type, $length) = unpack 'C N', $received;
    return if length($received) < 5 + $length;
    my $payload = substr $received, 5, $length;
    substr $received, 0, 5 + $length, '';
    return $type, $payload;
}

sub write_all {
    my ($handle, $bytes) = @_;
    for (my $done = 0; $done < length $bytes;) {
        my $count = syswrite $handle, $bytes, length $bytes, $done;
        return 0 unless defined $count || interrupted();
        $done += $count // 0;
    }
    return 1;
}

# Whether a signal has ended the last system call: EINTR is 4 on every Linux.
sub interrupted {
    return $! == 4;
}

sub stty {
    my ($terminal, @arguments) = @_;
    open my $copy, '<&', $terminal or return '';
    my $child = open(my $answer, '-|') // return '';
    if (!$child) {
        open STDIN, '<&', $copy;
        open STDERR, '>', '/dev/null';
        exec 'stty', @arguments or exit 1;
    }
    return join('', <$answer>) =~ s/\s+\z//r;
}

# Has the terminal hand over each key without showing it, also after Ctrl-Z and fg.
sub pass_keys {
    $terminal_settings //= stty(\*STDIN, '-g');
    $SIG{CONT} = sub { $resumes++; pass_keys() if defined $terminal_settings };
    $SIG{TSTP} ||= \&suspend;
    stty(\*STDIN, qw(-icanon -echo min 1 time 0));
    $passing_settings //= stty(\*STDIN, '-g');
}

# On Ctrl-Z, a shell such as dash leaves the terminal as it is. The launcher stops at once, so this may be in the
# background by now, or the user may have typed fg already.
sub suspend {
    my $before = $resumes // 0;
    local $SIG{TTOU} = 'IGNORE';
    stty(\*STDIN, $terminal_settings) if defined $terminal_settings && stty(\*STDIN, '-g') eq $passing_settings;
    kill STOP => $$ if ($resumes // 0) == $before;
}

sub restore_terminal {
    my $settings = $terminal_settings // return 0;
    undef $terminal_settings;
    stty(\*STDIN, $settings);
    return 1;
}

sub end_question {
    write_all(\*STDERR, "\n") if restore_terminal();
}

# Tells the resident the exit code, for its log.
sub announce_leaving {
    $leaving = shift() & 0xff;
    end_question();
    send_frame($LEAVING, pack 'N', $leaving) if defined $call && !$sending;
}

sub leave {
    announce_leaving(shift);
    exit $leaving;
}

# Only the launcher's parent knows how the launcher has ended.
sub vanish {
    end_question();
    exit $TERMINATED;
}

sub fail {
    end_question();
    write_all(\*STDERR, "$name: error: $_[0]" =~ s/[\0-\x1f\x7f]/sprintf '\\x%02x', ord $&/ger . "\n");
    leave(1);
}

sub fail_midway {
    fail("the application on $path ended before the command did; the command may have done a part of its work, and is not run again");
}
