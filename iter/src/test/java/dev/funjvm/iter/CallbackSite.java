package dev.funjvm.iter;

import static java.lang.StackWalker.Option.RETAIN_CLASS_REFERENCE;
import static java.lang.StackWalker.Option.SHOW_HIDDEN_FRAMES;
import static java.util.Map.entry;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collector;

/** A parameter of a sequence's public method that takes a callback. It makes up the other arguments from their types. */
record CallbackSite(Method method, int position) {
    private static final StackWalker STACK =
            StackWalker.getInstance(Set.of(RETAIN_CLASS_REFERENCE, SHOW_HIDDEN_FRAMES));

    /** Small static helpers that a copy hands its callback to. Inlined there, they know the callback's class too. */
    private static final Set<String> INLINED = Set.of("Lane", "Indexes");

    private static final Map<Class<?>, Object> SEQUENCES = Map.of(
            Seq.class, IntSeq.range(0, 100).boxed(),
            Seq2.class, Seq2.of(1, 1, 2, 2, 3, 3),
            IntSeq.class, IntSeq.of(1, 2, 3),
            LongSeq.class, LongSeq.of(1, 2, 3),
            DoubleSeq.class, DoubleSeq.of(1, 2, 3));

    private static final Map<Class<?>, Object> VALUES = Map.ofEntries(
            entry(boolean.class, true),
            entry(int.class, 1),
            entry(long.class, 1L),
            entry(double.class, 1.0),
            entry(Iterable.class, List.of(1, 2, 3)),
            entry(List.class, List.of(List.of(1, 3), List.of(2, 4))),
            entry(Option.class, Option.some(Tuple2.of(1, 1))),
            entry(Tuple2.class, Tuple2.of(1, 1)));

    static List<CallbackSite> all() {
        return Seq.from(SEQUENCES.keySet())
                .flatMap(type -> Seq.of(type.getMethods()).filter(method -> method.getDeclaringClass() == type))
                .flatMap(method ->
                        IntSeq.range(0, method.getParameterCount()).mapToObj(i -> new CallbackSite(method, i)))
                .filter(site -> isCallback(site.type()))
                .sortedBy(CallbackSite::toString)
                .toList();
    }

    /** What an exemption may call this site: "Seq.toMap" or "Seq.toMap BiFunction". */
    List<String> names() {
        String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
        return List.of(name, name + " " + type().getSimpleName());
    }

    /** Runs the method with a callback of a class that is new, and returns the classes that called it. */
    Set<Class<?>> callersOfANewLambda() {
        Set<Class<?>> callers = new HashSet<>();
        Object[] arguments = IntSeq.range(0, method.getParameterCount())
                .mapToObj(i -> i == position
                        ? argument(i, new ClassLoader(Seq.class.getClassLoader()) {}, callers)
                        : argument(i, Seq.class.getClassLoader(), new HashSet<>()))
                .toList()
                .toArray();
        Result.of(() -> drain(method.invoke(receiver(), arguments))).orElseThrow();
        return callers;
    }

    private static boolean isCallback(Class<?> type) {
        return type.getPackageName().equals("java.util.function")
                || (type.getPackageName().startsWith("dev.funjvm")
                        && type.isAnnotationPresent(FunctionalInterface.class))
                || Set.of(Comparator.class, Collector.class, Runnable.class).contains(type);
    }

    private Class<?> type() {
        return method.getParameterTypes()[position];
    }

    /** A merge function is called only where keys repeat, and without one they must not. */
    private boolean merges() {
        return method.getName().equals("toMap")
                && List.of(method.getParameterTypes()).contains(BiFunction.class);
    }

    private Object receiver() {
        Class<?> owner = method.getDeclaringClass();
        return owner == Seq2.class && merges() ? Seq2.of(1, 1, 1, 2) : SEQUENCES.get(owner);
    }

    private static Object drain(Object result) throws ReflectiveOperationException {
        if (result == null || !SEQUENCES.containsKey(result.getClass())) {
            return result;
        }
        Object finite = result.getClass().getMethod("take", long.class).invoke(result, 10L);
        return finite.getClass().getMethod("toList").invoke(finite);
    }

    @SuppressWarnings("unchecked") // A collector's callback is its accumulator.
    private Object argument(int index, ClassLoader loader, Set<Class<?>> callers) {
        Class<?> type = method.getParameterTypes()[index];
        Type generic = method.getGenericParameterTypes()[index];
        if (type == Collector.class) {
            return Collector.of(
                    Object::new,
                    (BiConsumer<Object, Object>) lambda(BiConsumer.class, generic, loader, callers),
                    (a, b) -> a);
        }
        return isCallback(type) ? lambda(type, generic, loader, callers) : valueOf(type, 1);
    }

    /** A proxy has one class for each loader, as a lambda has for each place where it is written. */
    private Object lambda(Class<?> type, Type generic, ClassLoader loader, Set<Class<?>> callers) {
        AtomicInteger calls = new AtomicInteger();
        return Proxy.newProxyInstance(loader, new Class<?>[] {type}, (proxy, called, given) -> {
            if (called.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, called, given);
            }
            if (!isInASort()) {
                callers.add(callerOf(proxy.getClass()));
            }
            Class<?> wanted = called.getReturnType() == Object.class ? lastArgumentOf(generic) : called.getReturnType();
            return valueOf(wanted, merges() ? 1 : calls.incrementAndGet());
        });
    }

    /** {@code top} tests each element itself, and leaves its few candidates to the JDK. */
    private static boolean isInASort() {
        return STACK.walk(
                frames -> frames.anyMatch(frame -> frame.getClassName().equals("java.util.TimSort")));
    }

    private static Class<?> callerOf(Class<?> callback) {
        return STACK.walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                .dropWhile(type -> type != callback)
                .filter(type -> type != callback && !INLINED.contains(type.getSimpleName()))
                .findFirst()
                .orElseThrow());
    }

    private static Object valueOf(Class<?> type, int otherwise) {
        return VALUES.getOrDefault(type, SEQUENCES.getOrDefault(type, otherwise));
    }

    private static Class<?> lastArgumentOf(Type function) {
        Type last = Seq.of(((ParameterizedType) function).getActualTypeArguments())
                .last()
                .orElseThrow();
        Type bound = last instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : last;
        Type raw = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
        return raw instanceof Class<?> type ? type : Object.class;
    }

    @Override
    public String toString() {
        return Seq.of(method.getParameterTypes())
                .mapIndexed((i, type) -> i == position ? "*" + type.getSimpleName() : type.getSimpleName())
                .joinToString(", ", names().get(0) + "(", ")");
    }
}
