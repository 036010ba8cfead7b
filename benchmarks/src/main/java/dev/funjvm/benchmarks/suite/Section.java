package dev.funjvm.benchmarks.suite;

import dev.funjvm.benchmarks.application.Application;
import dev.funjvm.benchmarks.operators.Operators;
import dev.funjvm.benchmarks.report.OperatorTables;
import dev.funjvm.benchmarks.report.RatioTable;
import dev.funjvm.benchmarks.startup.Stall;
import dev.funjvm.benchmarks.startup.StartUp;
import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A part of the performance page, which {@code measurement} measures over a number of JVM starts. */
public record Section(String name, int starts, IntFunction<String> measurement) {
    private static final String OPERATORS = "operators";
    private static final String START_UP = "StartUp";
    private static final String STALL = "Stall";
    private static final String APPLICATION = "Application";
    private static final List<String> HEADLINE = List.of(APPLICATION, "Busy", "Small", OPERATORS);

    /** Returns the named sections, or else all: the headline's over the given starts, and the others over one. */
    public static List<Section> chosenBy(Arguments given) {
        List<JmhClass> classes = JmhClass.all();
        List<String> all = Lists.distinct(
                Lists.flatten(List.of(HEADLINE, Lists.map(classes, JmhClass::name), List.of(START_UP, STALL))));
        if (given.names().isEmpty()) {
            return Lists.map(all, name -> named(name, HEADLINE.contains(name) ? given.starts() : 1, classes, given));
        }
        List<Section> sections = new ArrayList<>();
        for (String name : Lists.takeWhile(given.names(), name -> !name.equals(OPERATORS))) {
            if (!all.contains(name.replaceFirst("\\..*", ""))) {
                throw new IllegalArgumentException("no section is named " + name + "; there are " + all);
            }
            sections.add(named(name, given.starts(), classes, given));
        }
        if (given.names().contains(OPERATORS)) {
            sections.add(named(OPERATORS, given.starts(), classes, given));
        }
        return sections;
    }

    /** Takes the measurement, and returns it under a heading. */
    public String markdown() {
        return "## " + name + "\n\n" + measurement.apply(starts);
    }

    private static Section named(String name, int starts, List<JmhClass> classes, Arguments given) {
        if (name.equals(START_UP)) {
            return new Section(name, StartUp.STARTS, count -> RatioTable.of(StartUp.measure(given.jvm(), count)));
        }
        if (name.equals(STALL)) {
            return new Section(name, Stall.STARTS, count -> RatioTable.of(Stall.measure(given.jvm(), count)));
        }
        if (name.equals(APPLICATION)) {
            return new Section(
                    name, starts, count -> RatioTable.of(Application.measure(given.jvm(), count, given.libraries())));
        }
        if (name.equals(OPERATORS)) {
            List<String> entries =
                    Operators.entriesOf(Lists.drop(given.names(), given.names().indexOf(name) + 1));
            return new Section(
                    name,
                    starts,
                    count -> new OperatorTables(Operators.measure(given.jvm(), count, entries)).markdown());
        }
        JmhClass chosen = find(name, classes).onlyLibraries(given.libraries());
        return new Section(name, starts, count -> RatioTable.of(chosen.measure(given.jvm(), count)));
    }

    private static JmhClass find(String name, List<JmhClass> classes) {
        for (JmhClass each : classes) {
            if (name.equals(each.name())) {
                return each;
            }
            for (String method : each.methods()) {
                if (name.equals(each.name() + "." + method)) {
                    return each.onlyMethod(method);
                }
            }
        }
        throw new IllegalArgumentException("no benchmark is named " + name);
    }
}
