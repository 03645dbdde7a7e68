//! A language of a real size, with the left recursions and shared starts of its standard.

mod grammar;

use self::grammar::parse;

const PROGRAM: &str = "
program Shapes(output);
label 9;
const most = 10; least = -most;
type
  index = 1..most;
  kind = (circle, box);
  link = ^shape;
  shape = record
    next: link;
    case tag: kind of
      circle: (radius: real);
      box: (sides: packed array [index, least..0] of real);
  end;
var first: link; i, j: integer;

function area(s: link): real; forward;
function area;
begin
  case s^.tag of
    circle: area := 3.14 * sqr(s^.radius);
    box: with s^ do area := sides[1, 0] * sides[2, 0];
  end
end;

begin { the first shape's area }
  new(first);
  for i := most downto 1 do
    if i in [1, 3..5] then if not odd(i) then goto 9 else j := j - i - 1;
  repeat first := first^.next until first = nil;
  9: writeln('it''s ', area(first):8:2)
end.";

#[test]
fn a_program_gets_the_tree_of_the_rules_as_written() {
    let tree = format!("{:?}", parse(PROGRAM).unwrap());
    assert_eq!(tree.matches("Product(").count(), 2, "{tree}");
    assert_eq!(tree.matches("Sum(Sum(").count(), 1, "{tree}");
    assert_eq!(tree.matches("FieldDesignator(FieldDesignator(IdentifiedVariable(").count(), 3);
}

#[test]
fn a_mistake_is_found_where_it_is() {
    let error = parse("program p; begin a[1] = 2 end.").unwrap_err().to_string();
    assert!(error.starts_with("1:23: ") && error.contains(r#"":=""#), "{error}");
}
