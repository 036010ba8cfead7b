package example.shop;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

// --8<-- [start:controller]
@RestController
@RequestMapping("/orders")
class OrderController {
    private final Orders orders;

    OrderController(Orders orders) {
        this.orders = orders;
    }

    @PostMapping
    Result<Long> place(@Valid @RequestBody Order order) {
        return orders.place(order);
    }

    @GetMapping("/{id}")
    Option<Order> find(@PathVariable long id) {
        return orders.find(id);
    }

    @GetMapping
    Seq<Order> export(@RequestParam Option<Long> after) {
        return orders.after(after.orElse(0L));
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.CONFLICT)
    List<String> refuse(OutOfStock failure) {
        return List.of(failure.getMessage());
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    List<String> refuse(MethodArgumentNotValidException invalid) {
        return Seq.from(invalid.getFieldErrors())
                .map(error -> error.getField() + " " + error.getDefaultMessage())
                .sorted()
                .toList();
    }
}
// --8<-- [end:controller]
