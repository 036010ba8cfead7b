module example {
    requires dev.funjvm.iter;
}
