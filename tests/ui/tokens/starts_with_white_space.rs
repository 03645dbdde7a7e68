ll1::grammar! {
    token TEXT = r"[^,]+";

    Start -> TEXT "\n";
}

fn main() {}
