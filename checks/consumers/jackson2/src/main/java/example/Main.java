package example;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;

public final class Main {
    record Order(Option<String> note, Either<String, Tuple2<Integer, Integer>> size) {}

    private Main() {}

    public static void main(String[] args) throws IOException {
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        Order order = json.readValue("{\"size\": {\"right\": {\"A\": 3, \"B\": 4}}}", Order.class);
        System.out.println(order);
        System.out.println(json.writeValueAsString(Result.ok(order)));
        System.out.println(json.writeValueAsString(Result.err(new IOException("disk full"))));
    }
}
