package example;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import java.util.logging.LogManager;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

public final class Main {
    record Name(@NotBlank String first) {}

    record Ours(Option<@Email String> email, @Valid Option<Name> name, Option<@NotBlank String> required) {}

    record Jdks(Optional<@Email String> email, @Valid Optional<Name> name, Optional<@NotBlank String> required) {}

    record Outcomes(@Valid Result<Name> result, Either<String, @Valid Name> either) {}

    public static void main(String[] args) {
        LogManager.getLogManager().reset();
        try (ValidatorFactory factory = Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()) {
            Validator validator = factory.getValidator();
            Name blank = new Name(" ");
            for (Ours ours : List.of(
                    new Ours(Option.some("ada@example.org"), Option.some(new Name("Ada")), Option.some("a")),
                    new Ours(Option.some("ada"), Option.some(blank), Option.some("")),
                    new Ours(Option.none(), Option.none(), Option.none()))) {
                Jdks jdks = new Jdks(
                        ours.email().toOptional(),
                        ours.name().toOptional(),
                        ours.required().toOptional());
                System.out.println("Option " + faults(validator, ours) + ", Optional " + faults(validator, jdks));
            }
            System.out.println(faults(validator, new Outcomes(Result.ok(blank), Either.right(blank))));
            System.out.println(faults(validator, new Outcomes(Result.err(new Exception()), Either.left(""))));
        }
    }

    private static List<String> faults(Validator validator, Object bean) {
        return Seq.from(validator.validate(bean))
                .map(fault -> fault.getPropertyPath().toString())
                .sorted()
                .toList();
    }
}
