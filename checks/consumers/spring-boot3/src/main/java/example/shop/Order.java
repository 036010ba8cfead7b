package example.shop;

import dev.funjvm.mo.Option;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;

// --8<-- [start:order]
record Order(@NotBlank String item, @Positive int quantity, Option<@Email String> email) {}
// --8<-- [end:order]
