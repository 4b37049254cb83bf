package io.github.aphelper.it.apps;

import io.github.aphelper.Aphelper;
import io.github.aphelper.Prompter;
import io.github.aphelper.Streams;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jline.nativ.Kernel32;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application for any system and any directory. With the variable STANDALONE, it declares itself standalone. */
@EnableAutoConfiguration
public class Portable {

    /** A row of data. */
    public record Place(String name) {}

    public static void main(String[] args) throws IOException {
        if (List.of(args).equals(List.of("poll-keys"))) {
            pollKeys();
        } else if (List.of(args).equals(List.of("console-mode"))) {
            int[] mode = new int[1];
            Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE), mode);
            System.out.println("escapes " + ((mode[0] & 4) != 0));
        } else if (System.getenv("STANDALONE") != null) {
            Aphelper.runStandalone(Portable.class, args);
        } else {
            Aphelper.run(Portable.class, args);
        }
    }

    /** Looks for a key now and then, as a full-screen program does. */
    private static void pollKeys() throws IOException {
        long console = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE);
        StringBuilder keys = new StringBuilder();
        System.out.println("polling");
        while (keys.indexOf(".") < 0) {
            LockSupport.parkNanos(30_000_000);
            if (Kernel32.WaitForSingleObject(console, 0) == 0) {
                Kernel32.KEY_EVENT_RECORD key = Kernel32.readConsoleInputHelper(console, 1, false)[0].keyEvent;
                keys.append(key.keyDown && key.uchar != 0 ? String.valueOf(key.uchar) : "");
            }
        }
        System.out.println("the child got " + keys);
    }

    public String say(List<String> words) {
        return "<" + String.join("|", words) + ">";
    }

    public void note(List<String> words) throws IOException {
        Files.writeString(
                Path.of("notes"), String.join(" ", words) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    public String poem() {
        return "one\ntwo";
    }

    public int end(int code) {
        return code;
    }

    public long pid() {
        return ProcessHandle.current().pid();
    }

    public void copy(Reader from, Writer to) throws IOException {
        from.transferTo(to);
    }

    public void keep(Reader from, Writer to) throws IOException {
        System.out.println("reading");
        from.transferTo(to);
    }

    public List<Place> places() {
        return List.of(new Place("café"));
    }

    public String login(String password) {
        return "code points " + password.codePoints().boxed().toList();
    }

    public String order(Prompter prompter) {
        return "[" + prompter.ask("Name") + " " + prompter.confirm("Sure?", false) + "]";
    }

    public String lines(Streams streams) {
        System.out.println("reading");
        return "got " + streams.reader().lines().toList();
    }

    public void sleep() throws InterruptedException {
        System.out.println("sleeping");
        Thread.sleep(Long.MAX_VALUE);
    }

    public int child() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-jar", System.getProperty("java.class.path"), "poll-keys")
                .inheritIO()
                .start()
                .waitFor();
    }
}
