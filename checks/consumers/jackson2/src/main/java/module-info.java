module example {
    requires dev.funjvm.mo.jackson2;

    opens example;
}
