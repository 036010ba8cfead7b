package dev.funjvm.benchmarks.service;

import dev.funjvm.benchmarks.Defaults;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The time that a checkout takes to answer six orders, five of which fail. */
public class Ordering extends Defaults {
    @Param({"funjvm", "Arrow"})
    public String library = "";

    @Benchmark
    public List<String> checkout() {
        Shop shop = new Shop();
        return ShopKt.repliesOf(library.equals("Arrow") ? new ArrowCheckout(shop) : new FunjvmCheckout(shop));
    }
}
