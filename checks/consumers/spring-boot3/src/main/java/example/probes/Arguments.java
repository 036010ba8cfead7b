package example.probes;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unit;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.HttpStatus;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** What a controller takes. */
@RestController
class Arguments {
    record Name(@NotBlank String first) {}

    record Tree(Option<Tree> parent, Option<DayOfWeek> day, @JsonUnwrapped Option<Name> name) {}

    record Everything(
            @Valid Option<Name> name,
            Option<String> note,
            Result<Option<Integer>> result,
            Either<String, Name> either,
            Either3<Integer, Unit, Tree> third,
            Seq<Option<Long>> seq,
            IntSeq ints,
            Seq2<String, Integer> pairs) {}

    record Search(Option<Integer> page, Option<List<Integer>> ids, Option<String> text) {}

    @PostMapping("/echo")
    Everything echo(@Valid @RequestBody Everything body) {
        return body;
    }

    @PostMapping("/body")
    String body(@Valid @RequestBody Option<Name> name) {
        return name.toString();
    }

    @PostMapping("/bodies")
    long bodies(@Valid @RequestBody Seq<Result<Either<Integer, Name>>> names) {
        return names.count();
    }

    @GetMapping({"/named", "/named/{id}"})
    String named(
            @PathVariable Option<Long> id,
            @RequestParam Option<@Min(1) Integer> page,
            @RequestParam(defaultValue = "20") Option<Integer> size,
            @RequestParam Option<List<Integer>> ids,
            @RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") Option<LocalDate> day,
            @RequestHeader("X-Count") Option<Integer> count,
            @CookieValue Option<String> session,
            Option<String> bare) {
        return List.of(id, page, size, ids, day, count, session, bare).toString();
    }

    @GetMapping("/search")
    String search(@ParameterObject Search search) {
        return search.toString();
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    List<String> refuse(MethodArgumentNotValidException invalid) {
        return Seq.from(invalid.getFieldErrors()).map(FieldError::getField).toList();
    }
}
