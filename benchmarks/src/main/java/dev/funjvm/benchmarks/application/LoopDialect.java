package dev.funjvm.benchmarks.application;

/** One hand-written loop for each site. */
record LoopDialect() implements Dialect {
    @Override
    public String name() {
        return "Loop";
    }

    @Override
    public boolean isKotlin() {
        return false;
    }

    @Override
    public String body(Site site) {
        StringBuilder loop = new StringBuilder("for (Customer x0 : input) { ");
        int variable = 0;
        int open = 1;
        for (Step step : site.steps()) {
            String body = of(step.body(), variable);
            String type = step.gives().javaType;
            switch (step.kind()) {
                case FILTER -> loop.append("if (!(%s)) continue; ".formatted(body));
                case MAP -> loop.append("%s x%d = %s; ".formatted(type, ++variable, body));
                case FLAT_MAP -> {
                    loop.append("for (%s x%d : %s) { ".formatted(type, ++variable, body));
                    open++;
                }
            }
        }
        Ending ending = ending(site.end());
        return ending.before + loop + of(ending.each.replace("~", site.endBody()), variable) + " }".repeat(open)
                + " return " + ending.result + ";";
    }

    private static Ending ending(Site.End end) {
        return switch (end) {
            case TO_LIST -> new Ending("var r = new ArrayList<>();", "r.add(x);", "r");
            case TO_SET -> new Ending("var r = new HashSet<>();", "r.add(x);", "r");
            case TO_MAP -> new Ending("var r = new HashMap<>();", "r.put(~, x);", "r");
            case GROUP_BY ->
                new Ending(
                        "var r = new HashMap<Object, List<Object>>();",
                        "r.computeIfAbsent(~, k -> new ArrayList<>()).add(x);",
                        "r");
            case ANY -> new Ending("", "if (~) return true;", "false");
            case FIRST -> new Ending("", "return x;", "null");
            case SUM -> new Ending("long r = 0;", "r = Math.addExact(r, (long) ~);", "r");
            case JOIN -> new Ending("var r = new StringJoiner(\", \");", "r.add(~);", "r.toString()");
        };
    }

    private static String of(String body, int variable) {
        return body.replaceAll("\\bx\\b", "x" + variable);
    }

    private record Ending(String before, String each, String result) {}
}
