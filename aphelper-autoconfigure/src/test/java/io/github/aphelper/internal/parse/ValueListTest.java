package io.github.aphelper.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ValueListTest {
    @Test
    void behavesAsAnArrayListAcrossItsPages() {
        Random random = new Random(7);
        List<Object> paged = new ValueList();
        List<Object> plain = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            List<Integer> more = random.ints(1 + random.nextInt(1500)).boxed().toList();
            paged.addAll(more);
            plain.addAll(more);
            int at = random.nextInt(plain.size());
            List<Consumer<List<Object>>> changes = List.of(
                    list -> list.add(at, -at),
                    list -> list.set(at, -at),
                    list -> list.remove(at),
                    list -> list.subList(at / 2, at).clear(),
                    list -> list.sort(Comparator.comparingInt(Object::hashCode)));
            Consumer<List<Object>> change = changes.get(random.nextInt(changes.size()));
            change.accept(paged);
            change.accept(plain);
            assertThat(paged).isEqualTo(plain);
        }
        assertThat(paged).hasSizeGreaterThan(8192);
    }

    @Test
    void hasNothingBeyondItsEnd() {
        List<Object> list = new ValueList();
        list.add("a");
        assertThatThrownBy(() -> list.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> list.add(2, "b")).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
