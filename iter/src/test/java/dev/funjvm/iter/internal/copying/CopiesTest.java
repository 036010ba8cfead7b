package dev.funjvm.iter.internal.copying;

import static dev.funjvm.iter.testing.Callers.calledFromCopy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.iter.testing.Jvm;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopiesTest {
    /** Stands for an application's code: it is loaded again by loaders that the tests throw away. */
    public static final class Plugin implements BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            Seq<Integer> large = IntSeq.range(0, 1 << 18).boxed();
            return large.flatMap(n -> Seq.of(n).filter(each -> each >= 0))
                            .map(n -> n == 0 && insideCopy())
                            .take(1 << 20)
                            .filter(copied -> copied)
                            .count()
                    == 1;
        }

        private static boolean insideCopy() {
            return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().contains("common.Mapping/")));
        }
    }

    private static final class PluginLoader extends URLClassLoader {
        private final String ownPrefix;
        private final boolean hideBytes;

        PluginLoader(String ownPrefix, boolean hideBytes) {
            super(new URL[] {locationOf(Plugin.class), locationOf(Seq.class)}, Plugin.class.getClassLoader());
            this.ownPrefix = ownPrefix;
            this.hideBytes = hideBytes;
        }

        private static URL locationOf(Class<?> type) {
            return type.getProtectionDomain().getCodeSource().getLocation();
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null
                    ? loaded
                    : name.startsWith(ownPrefix) ? findClass(name) : super.loadClass(name, resolve);
        }

        /** Without a code source, as in a linked image, the bytes can come only from the loader. */
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!hideBytes) {
                return super.findClass(name);
            }
            try (InputStream in = super.getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return hideBytes ? null : super.getResourceAsStream(name);
        }

        boolean ranCopied() throws ReflectiveOperationException {
            return ((BooleanSupplier)
                            loadClass(Plugin.class.getName()).getConstructor().newInstance())
                    .getAsBoolean();
        }
    }

    private static WeakReference<ClassLoader> runAndDiscard(String ownPrefix) throws Exception {
        try (PluginLoader loader = new PluginLoader(ownPrefix, false)) {
            assertThat(loader.ranCopied()).isTrue();
            return new WeakReference<>(loader);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.funjvm.iter.internal.copying.CopiesTest", "dev.funjvm.iter."})
    @Tag("slow")
    void aDiscardedLoaderIsCollectedWhetherOrNotItLoadedTheLibraryToo(String ownPrefix) throws IOException {
        // The JDK's own soft caches would keep a loader until memory is short.
        assertThat(Jvm.run(Discard.class, List.of("-XX:SoftRefLRUPolicyMSPerMB=0"), ownPrefix))
                .endsWith("collected");
    }

    static final class Discard {
        public static void main(String[] args) throws Exception {
            WeakReference<ClassLoader> loader = runAndDiscard(args[0]);
            // The JIT holds a class for as long as one of its methods waits to be compiled.
            for (int i = 0; i < 400 && loader.get() != null; i++) {
                System.gc();
                Thread.sleep(25);
            }
            System.out.print(loader.get() == null ? "collected" : "pinned");
        }
    }

    @Test
    void withoutClassBytesTheSharedClassesRun() throws Exception {
        try (PluginLoader loader = new PluginLoader("dev.funjvm.iter.", true)) {
            assertThat(loader.ranCopied()).isFalse();
        }
    }

    @Test
    @Tag("slow")
    void tenThousandShapesDefineABoundedNumberOfClasses() {
        long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        CopyPolicy.ALWAYS.during(() -> {
            for (int shape = 0; shape < 10_000; shape++) {
                Seq<Integer> seq = Seq.of(0);
                for (int bit = 0; bit < 14; bit++) {
                    seq = (shape >> bit & 1) == 1 ? seq.map(n -> n + 1) : seq.filter(n -> n >= 0);
                }
                assertThat(seq.toList()).containsExactly(Integer.bitCount(shape));
            }
        });
        long defined = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before;

        // The JDK spins a small class of its own for a method handle that is called often.
        assertThat(defined).isBetween(Copies.CAPACITY / 2L, Copies.CAPACITY * 2L);
    }

    @Test
    @Tag("slow")
    void aTableWithRoomTurnsNoStepAway() {
        CopyPolicy.ALWAYS.during(() -> {
            for (int shape = 0; shape < 1 << 9; shape++) {
                Seq<Boolean> seq = Seq.of(true);
                for (int bit = 0; bit < 9; bit++) {
                    seq = (shape >> bit & 1) == 1
                            ? seq.map(copied -> copied && calledFromCopy())
                            : seq.filter(copied -> calledFromCopy());
                }
                assertThat(seq.toList()).containsExactly(true);
            }
        });
    }

    @Test
    @Tag("slow")
    void aColdPipelineDefinesNoClass() throws IOException {
        assertThat(Jvm.run(Cold.class, List.of("-verbose:class")))
                .contains("common.Mapping source")
                .doesNotContain("common.Mapping/", "internal.heat", "internal.copying.Copies source");
    }

    static final class Cold {
        public static void main(String[] args) {
            var unused = Seq.of(1, 2, 3).map(n -> n + 1).toList();
        }
    }
}
