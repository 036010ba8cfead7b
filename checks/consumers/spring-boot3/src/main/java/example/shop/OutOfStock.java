package example.shop;

final class OutOfStock extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfStock(String item) {
        super("not enough " + item);
    }
}
