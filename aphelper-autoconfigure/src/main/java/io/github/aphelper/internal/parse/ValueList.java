package io.github.aphelper.internal.parse;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that belongs to one parse, and that a bean's action may change. A long one is kept in pages: G1 puts an array
 * of some hundred thousand references straight into the old generation, where filling it costs several times as much.
 */
final class ValueList extends AbstractList<@Nullable Object> implements RandomAccess {
    private static final int PAGE = 4096;

    /** The first page starts small and doubles; the others are made whole. */
    private @Nullable Object[][] pages = {new Object[4]};

    private int capacity = 4;
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Object get(int index) {
        return pages[Objects.checkIndex(index, size) / PAGE][index % PAGE];
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object value) {
        Object before = get(index);
        put(index, value);
        return before;
    }

    @Override
    public void add(int index, @Nullable Object value) {
        Objects.checkIndex(index, size + 1);
        if (size == capacity) {
            grow();
        }
        for (int i = size++; i > index; i--) {
            put(i, get(i - 1));
        }
        put(index, value);
        modCount++;
    }

    @Override
    public @Nullable Object remove(int index) {
        Object before = get(index);
        removeRange(index, index + 1);
        return before;
    }

    @Override
    protected void removeRange(int from, int to) {
        for (int i = to; i < size; i++) {
            put(i - to + from, get(i));
        }
        size -= to - from;
        modCount++;
    }

    private void put(int index, @Nullable Object value) {
        pages[index / PAGE][index % PAGE] = value;
    }

    private void grow() {
        if (capacity < PAGE) {
            capacity *= 2;
            pages[0] = Arrays.copyOf(pages[0], capacity);
            return;
        }
        int page = capacity / PAGE;
        pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
        pages[page] = new Object[PAGE];
        capacity += PAGE;
    }
}
