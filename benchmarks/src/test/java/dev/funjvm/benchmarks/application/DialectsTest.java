package dev.funjvm.benchmarks.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.lo.Lists;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.api.multimap.Multimap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A ratio means something only if every library did the same job. */
@Tag("slow")
class DialectsTest {
    @Test
    void allDialectsGiveTheSameAnswers(@TempDir Path folder) throws IOException {
        List<Site> sites = Site.generate(40, 1);
        assertThat(Lists.map(sites, Site::end)).contains(Site.End.values());
        Compilers.compile(sites, Dialects.ALL, folder);
        Traffic traffic = new Traffic(sites, 1);

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            List<List<Object>> answers = Lists.map(Dialects.ALL, dialect -> {
                Object[] results = new Object[1 << 12];
                traffic.send(dialect.load(sites.size(), loader).toArray(Call[]::new), results);
                return Lists.map(Arrays.asList(results), DialectsTest::plain);
            });
            assertThat(Lists.distinct(answers.get(0))).hasSizeGreaterThan(1000);
            for (int i = 1; i < answers.size(); i++) {
                assertThat(answers.get(i)).as(Dialects.ALL.get(i).name()).isEqualTo(answers.get(0));
            }
        }
    }

    private static Object plain(Object result) {
        return result instanceof Multimap<?, ?> groups ? groups.toMap() : result;
    }
}
