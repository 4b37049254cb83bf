package io.github.aphelper;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;

/** Measures the heap for the tests that look for leaks. */
public final class Heap {
    private Heap() {}

    /**
     * Collects garbage, and returns the bytes that survived. The current usage would also count the buffers that other
     * threads have taken since, which can be megabytes.
     */
    public static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
