package org.hcif.app.animator.run;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A list that does not change, and shares its items with the {@link Builder} that goes on adding more. */
final class Log<T> extends AbstractList<T> {
    private static final int CHUNK = 256;

    private final List<Object[]> chunks;
    private final int size;

    private Log(List<Object[]> chunks, int size) {
        this.chunks = chunks;
        this.size = size;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get(int index) {
        return (T) chunks.get(Objects.checkIndex(index, size) / CHUNK)[index % CHUNK];
    }

    @Override
    public int size() {
        return size;
    }

    /** The number of leading items that pass a test, which the others all fail. */
    static <T> int count(List<T> items, Predicate<T> early) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (early.test(items.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Past its capacity it forgets the oldest items. */
    static final class Builder<T> {
        private final ArrayDeque<Object[]> chunks = new ArrayDeque<>();
        private final int mostChunks;
        private int used = CHUNK;

        Builder(int capacity) {
            mostChunks = capacity / CHUNK + 2;
        }

        void add(T item) {
            if (used == CHUNK) {
                if (chunks.size() == mostChunks) {
                    chunks.removeFirst();
                }
                chunks.addLast(new Object[CHUNK]);
                used = 0;
            }
            chunks.getLast()[used++] = item;
        }

        /** Drops all but the leading items that pass a test. What was built before keeps them. */
        void keep(Predicate<T> early) {
            int kept = count(build(), early);
            while ((chunks.size() - 1) * CHUNK >= kept) {
                chunks.removeLast();
            }
            used = kept - (chunks.size() - 1) * CHUNK;
            if (used < CHUNK) {
                chunks.addLast(Arrays.copyOf(Arrays.copyOf(chunks.removeLast(), used), CHUNK));
            }
        }

        Log<T> build() {
            return new Log<>(List.copyOf(chunks), (chunks.size() - 1) * CHUNK + used);
        }
    }
}
