package example.probes;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** What a controller returns. Only an {@link SQLException} has a handler. */
@RestController
public class Replies {
    public final Semaphore interrupted = new Semaphore(0);

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    interface Event {}

    @JsonTypeName("paid")
    record Paid(int sum) implements Event {}

    @GetMapping("/result/{kind}")
    Result<Option<Integer>> result(@PathVariable String kind) {
        return switch (kind) {
            case "some" -> Result.ok(Option.some(1));
            case "none" -> Result.ok(Option.none());
            case "handled" -> Result.err(new SQLException("disk full"));
            default -> Result.err(new IllegalStateException("secret"));
        };
    }

    @GetMapping("/promise/{kind}")
    Promise<Result<Option<Integer>>> promise(@PathVariable String kind) {
        return Promise.of(() -> result(kind));
    }

    @GetMapping("/task/{kind}")
    Task<Option<Integer>> task(@PathVariable String kind) {
        return Task.of(() -> result(kind).orElseThrow(failure -> failure));
    }

    @GetMapping("/io/{kind}")
    ResponseEntity<Result<IO<Result<Option<Integer>>>>> io(@PathVariable String kind) {
        return ResponseEntity.ok(Result.ok(IO.of(() -> result(kind))));
    }

    @GetMapping("/optional/{kind}")
    Optional<Result<Option<Integer>>> optional(@PathVariable String kind) {
        return Optional.of(result(kind));
    }

    @GetMapping("/entity/{kind}")
    ResponseEntity<Promise<Result<Option<Integer>>>> entity(@PathVariable String kind) {
        return ResponseEntity.accepted().body(promise(kind));
    }

    @GetMapping("/created")
    Result<ResponseEntity<List<Integer>>> created() {
        return Result.ok(ResponseEntity.status(HttpStatus.CREATED).body(List.of(1)));
    }

    @GetMapping("/list")
    List<Option<Integer>> list() {
        return List.of(Option.none());
    }

    @GetMapping("/download")
    Option<Resource> download() {
        return Option.some(new ByteArrayResource(new byte[] {'o', 'k'}));
    }

    @GetMapping("/attachment")
    ResponseEntity<Option<Resource>> attachment() {
        return ResponseEntity.ok(download());
    }

    @GetMapping(path = "/text", produces = "text/plain")
    Option<String> text() {
        return Option.some("ok");
    }

    @GetMapping("/headers")
    HttpEntity<Result<Option<Integer>>> headers() {
        return new HttpEntity<>(result("unhandled"));
    }

    @GetMapping("/typed")
    Promise<Result<List<Event>>> typed() {
        return Promise.of(() -> Result.ok(List.of(new Paid(1))));
    }

    @GetMapping("/thread")
    Task<String> thread() {
        return Task.of(() -> Thread.currentThread().getName().replaceAll("\\d", ""));
    }

    @GetMapping("/endless/promise")
    Promise<String> endlessPromise(NativeWebRequest request) {
        return endlessTask(request).start();
    }

    @GetMapping("/endless/task")
    Task<String> endlessTask(NativeWebRequest request) {
        Semaphore started = new Semaphore(0);
        timeOutOnce(started, WebAsyncUtils.getAsyncManager(request));
        return Task.of(() -> endless(started));
    }

    @GetMapping("/failing/{rows}")
    Seq<Integer> failing(@PathVariable int rows) {
        return Seq.repeat(1).take(rows).concat(Seq.failing(new IllegalStateException("secret")));
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.INSUFFICIENT_STORAGE)
    String refuse(SQLException failure) {
        return "handled " + failure.getMessage();
    }

    /** Work that is cancelled before it starts would have no interrupt to show. */
    private static void timeOutOnce(Semaphore started, WebAsyncManager async) {
        async.getAsyncWebRequest().setTimeout(1L);
        async.registerDeferredResultInterceptors(new DeferredResultProcessingInterceptor() {
            @Override
            public <T> void beforeConcurrentHandling(NativeWebRequest request, DeferredResult<T> reply)
                    throws InterruptedException {
                started.acquire();
            }
        });
    }

    private String endless(Semaphore started) throws InterruptedException {
        started.release();
        try {
            return new SynchronousQueue<String>().take();
        } finally {
            interrupted.release();
        }
    }
}
