package io.github.aphelper.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileIdTest {
    private static Map<String, Object> file(long device, long inode, long size) {
        return Map.of("dev", device, "ino", inode, "size", size, "lastModifiedTime", FileTime.fromMillis(1));
    }

    @Test
    void onMacOsADescriptorIsTheSameFileAlthoughItsDeviceDiffers() {
        assertThat(FileId.of(file(1, 7, 100), "Mac OS X"))
                .isEqualTo(FileId.of(file(2, 7, 100), "Mac OS X"))
                .isNotEqualTo(FileId.of(file(1, 8, 100), "Mac OS X"))
                .isNotEqualTo(FileId.of(file(2, 7, 101), "Mac OS X"));
    }

    @Test
    void onLinuxItHasTheFormThatThePerlClientSends() {
        assertThat(FileId.of(file(2049, 131077, 100), "Linux")).isEqualTo("2049:131077");
    }
}
