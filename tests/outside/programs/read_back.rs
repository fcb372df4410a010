/// Prints on one line what a layout sends, what it holds, and the frame that each call draws.
macro_rules! trace {
    ($file:literal, $(($($call:tt)*))*) => {{
        pcf8576::lcd_layout! { struct Panel; #include $file }
        let bus = pcf8576_sim::Bus::for_layout::<Panel>();
        pcf8576::Pcf8576::new(bus.clone()).flush(&Panel::ALL_ON).unwrap();
        print!("{:?}", bus.take_messages());
        for element in Panel::ELEMENTS {
            print!("{element:?} {:?}", Vec::from_iter(element.electrodes()));
        }
        $(
            let mut frame = Panel::BLANK;
            let _ = frame.$($call)*;
            print!("{frame:?}");
        )*
        println!();
    }};
}
