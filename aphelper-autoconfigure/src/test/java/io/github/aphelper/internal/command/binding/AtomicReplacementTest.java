package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AtomicReplacementTest {
    /** On macOS, {@code /dev/fd/1} looks like the regular file that standard output is redirected to. */
    @Test
    void aDescriptorThatIsNoLinkIsNotReplaced() throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.osX())) {
            Path descriptor = Files.createFile(
                    Files.createDirectories(files.getPath("/dev/fd")).resolve("1"));
            Path output = Files.createSymbolicLink(files.getPath("/dev/stdout"), files.getPath("fd/1"));
            Path plain = Files.createFile(files.getPath("/dev/fdisk.txt"));
            assertThat(AtomicReplacement.targetOf(output)).isNull();
            assertThat(AtomicReplacement.targetOf(descriptor)).isNull();
            assertThat(AtomicReplacement.targetOf(plain)).isEqualTo(plain);
        }
    }
}
