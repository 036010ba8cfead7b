package example;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import tools.jackson.databind.json.JsonMapper;

public final class Main {
    record User(String name, Option<Integer> age) {}

    private Main() {}

    public static void main(String[] args) {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        System.out.println(json.readValue("{\"name\": \"Ada\"}", User.class));
        System.out.println(json.writeValueAsString(Result.ok(new User("Ada", Option.some(36)))));
    }
}
