package dev.funjvm.iter.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IterableSourceTest {
    private final List<Integer> list = new ArrayList<>(List.of(1, 2));

    @Test
    void eachRunSeesTheListAsItIsThen() {
        Seq<Integer> seq = Seq.from(list);
        list.add(3);
        assertThat(seq.toList()).containsExactly(1, 2, 3);
    }

    @Test
    void aListThatChangesUnderARunFailsIt() {
        assertThatThrownBy(() -> Seq.from(list).forEach(list::add)).isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(() -> Seq.of(0).flatMap(n -> list).forEach(list::remove))
                .isInstanceOf(ConcurrentModificationException.class);

        Cursor<Integer> paused = Seq.from(list).pull();
        paused.next();
        list.clear();
        assertThatThrownBy(paused::next).isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void aViewReadsAsTheListBehindItDoes() {
        List<Integer> snapshotting = new CopyOnWriteArrayList<>(list);
        Seq.from(Collections.unmodifiableList(snapshotting)).forEach(snapshotting::add);

        assertThat(snapshotting).containsExactly(1, 2, 1, 2);
        assertThatThrownBy(() -> Seq.from(Collections.unmodifiableList(list)).forEach(list::add))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @ParameterizedTest
    @EnumSource
    void aRunThatStopsMayChangeTheListBehindAView(CopyPolicy policy) {
        policy.during(() -> Seq.from(Collections.unmodifiableList(list)).take(1).forEach(list::remove));
        assertThat(list).containsExactly(2);
    }

    @Test
    void aViewOfAListThatChangedGivesNoFurtherElement() {
        List<Integer> seen = new ArrayList<>();
        Cursor<Integer> paused =
                Seq.from(Collections.unmodifiableList(list)).peek(seen::add).pull();
        paused.next();
        list.clear();

        assertThatThrownBy(paused::next).isInstanceOf(ConcurrentModificationException.class);
        assertThat(seen).containsExactly(1);
    }

    @Test
    void aViewNoticesAChangeAfterItsLastElement() {
        Cursor<Integer> paused = Seq.from(Collections.unmodifiableList(list)).pull();
        paused.take(2);
        list.add(3);
        assertThatThrownBy(paused::hasNext).isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void aSnapshotListKeepsItsOwnIterator() {
        List<Integer> snapshotting = new CopyOnWriteArrayList<>(list);
        Seq.from(snapshotting).forEach(snapshotting::add);
        assertThat(snapshotting).containsExactly(1, 2, 1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void everyPlainSourceResumesWhereItPaused(CopyPolicy policy) {
        List<Seq<Integer>> sources = List.of(
                Seq.from(list),
                Seq.from(new TreeSet<>(list)),
                Seq.of(1, 2),
                Seq.from(Seq.of(1, 2).toList()),
                Seq.from(Collections.unmodifiableList(list)),
                Seq.from(Collections.unmodifiableList(list.subList(0, 2))),
                Seq.iterate(1, n -> n + 1).take(2));
        policy.during(() -> sources.forEach(
                seq -> assertThat(seq.zip(seq, Integer::sum).toList()).containsExactly(2, 4)));
    }
}
