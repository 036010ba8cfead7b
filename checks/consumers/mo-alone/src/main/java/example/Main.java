package example;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.println(Option.some("21").map(Integer::parseInt).map(n -> n * 2).orElse(0));
        System.out.println(Result.of(() -> Integer.parseInt("many")).isErr());
    }
}
