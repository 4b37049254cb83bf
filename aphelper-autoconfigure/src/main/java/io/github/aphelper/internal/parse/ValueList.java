package io.github.aphelper.internal.parse;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that belongs to one parse, and only grows. A long one is kept in pages: G1 puts an array of some hundred
 * thousand references straight into the old generation, where filling it costs several times as much.
 */
final class ValueList extends AbstractList<@Nullable Object> implements RandomAccess {
    private static final int PAGE = 4096;

    private List<@Nullable Object[]> fullPages = List.of();
    private @Nullable Object[] lastPage = new Object[4];
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Object get(int index) {
        int page = Objects.checkIndex(index, size) / PAGE;
        return (page == fullPages.size() ? lastPage : fullPages.get(page))[index % PAGE];
    }

    @Override
    public boolean add(@Nullable Object value) {
        int at = size % PAGE;
        if (at == lastPage.length) {
            lastPage = Arrays.copyOf(lastPage, 2 * at);
        } else if (at == 0 && size > 0) {
            fullPages = size == PAGE ? new ArrayList<>() : fullPages;
            fullPages.add(lastPage);
            lastPage = new Object[PAGE];
        }
        lastPage[at] = value;
        size++;
        return true;
    }
}
