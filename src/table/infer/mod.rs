//! Evidence to decisions: each column's role, each row's date, and then each column's unit and values.

mod cells;
mod column;
mod dates;
mod decision;
mod features;
mod hours;
mod missing;
mod numbers;
mod part;
mod roles;
mod units;
mod values;
mod wind;

pub use column::Column;
pub use dates::Dated;
pub use part::Part;
pub use roles::names_header;
pub use values::{ColumnValues, PartValues};

#[cfg(test)]
mod tests {
    use super::decision::Decision;
    use super::decision::Evidence::{self, *};
    use crate::table::{Document, ReadOptions, Source};
    use crate::terms::Variable::{Cloud, DayLength, Humidity, Radiation, Rain, Sunshine};
    use crate::terms::{Role, Scale, Unit};

    /// Of the second column, at 9.2° N.
    fn decided(table: &str, choice: Option<&str>) -> (Decision<Role>, Option<Decision<Unit>>) {
        let mut options = ReadOptions::at_latitude(9.2).unwrap();
        if let Some((header, id)) = choice.and_then(|choice| choice.split_once('=')) {
            options.set_column(header, id).unwrap();
        }
        let document = Document::parse(&[Source::from_text("", table)], &options).unwrap();
        let unit = document.read(&options).unwrap().parts[0].columns[1].unit.clone();
        (document.parts[0].columns[1].role.clone(), unit)
    }

    fn decision<T: Clone>(chosen: T, rivals: &[T], evidence: &[Evidence]) -> Decision<T> {
        Decision { chosen, rivals: rivals.to_vec(), evidence: evidence.to_vec() }
    }

    #[test]
    fn a_role_keeps_what_was_overruled_and_by_what() {
        let [sunshine, day_length, rain, humidity, cloud] =
            [Sunshine, DayLength, Rain, Humidity, Cloud].map(Role::Weather);
        let short_days = "month,N (h)\n1,8\n2,7\n";
        let suits = Feature("values that suit the site");
        let in_unit = Feature("a symbol, in one of its units");
        assert_eq!(decided(short_days, None).0, decision(sunshine, &[day_length], &[Header, in_unit, suits]));
        assert_eq!(decided(short_days, Some("N=rain")).0, decision(rain, &[day_length, sunshine, cloud], &[User]));
        let knmi = "YYYYMMDD,RH,STN\n20010101,5,260\n20010102,0,260\n";
        assert_eq!(decided(knmi, None).0, decision(rain, &[humidity], &[Provider, suits]));
        let legend = "X1 = Global radiation (MJ/m2)\nmonth,X1\n1,18\n2,19\n";
        assert_eq!(decided(legend, None).0, decision(Role::Weather(Radiation), &[], &[Legend, suits]));
    }

    #[test]
    fn a_unit_keeps_its_rivals_and_where_it_was_found() {
        let unit = |table: &str| decided(table, None).1.unwrap();
        let [mj, watts] = [Scale::Megajoules, Scale::Watts].map(Unit::of);
        assert_eq!(unit("month,Rs (MJ)\n1,18\n2,19\n"), decision(mj, &[], &[Header]));
        assert_eq!(unit("Radiation in MJ\nmonth,Rs\n1,18\n2,19\n"), decision(mj, &[], &[Title]));
        assert_eq!(
            unit("month,Rs (W/m2)\n1,60\n2,70\n"),
            decision(watts, &[Unit::monthly_total(Scale::KilowattHours)], &[Header])
        );
        assert_eq!(decided("month,Rs (W/m2)\n1,18\n2,19\n", None).1, None);
        let total = Unit::monthly_total(Scale::Megajoules);
        assert_eq!(unit("month,Rs (MJ)\n1,550\n2,540\n"), decision(total, &[mj], &[Header, Values]));
        let rivals = [Unit::monthly_total(Scale::KilowattHours)];
        assert_eq!(unit("month,Rs\n1,155\n2,168\n"), decision(watts, &rivals, &[Values]));
        assert_eq!(
            unit("month,tmin,tmax (°F)\n1,65,94\n2,72,101\n"),
            decision(Unit::of(Scale::Fahrenheit), &[], &[OtherColumn])
        );
    }
}
