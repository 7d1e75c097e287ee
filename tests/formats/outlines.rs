//! Rings JSON, GeoJSON and WKT.

use crate::{assert_all_read_as, assert_all_refused, description};

const OUTER: &str = "[[0,0],[3,0],[3,3],[0,3]]";
const HOLE: &str = "[[1,1],[2,1],[2,2],[1,2]]";

#[test]
fn the_rings_of_a_polygon_make_holes() {
    assert_all_read_as(
        "###/#.#/###",
        None,
        &[
            &format!(r#"{{"name": "a \" ]", "size": [3, 3], "rings": [{HOLE}, [], {OUTER}]}}"#),
            &format!("{{rings: [{OUTER}, /* a hole */ {HOLE},],}}"),
            &format!("const shape = {{'rings': [{OUTER}, {HOLE}]}};"),
            &format!("[[], {OUTER}, {HOLE}]"),
            &format!(r#"{{"outlines": [{OUTER}, {HOLE}]}}"#),
            &format!(r#"{{"coordinates": [{OUTER}, {HOLE}], "type": "Polygon", "bbox": [0.5]}}"#),
            &format!(
                r#"{{"type": "Polygon", "coordinates": [[[0,0,1.5],[3.0,0,1],[3e0,3,1],[0,3,1]], {HOLE}]}}"#
            ),
            "[[(0, 0), (3, 0), (3, 3), (0, 3)], [(1, 1), (2, 1), (2, 2), (1, 2)]]",
            "POLYGON((0 0,3 0,3 3,0 3,0 0),(1 1,2 1,2 2,1 2,1 1))",
            "Polygon Z ((0 0 1.5, 3 0 1, 3 3 1, 0 3 1), (1 1 1, 2 1 1, 2 2 1, 1 2 1))",
            "MULTIPOLYGONZM (EMPTY, ((0 0 1 1, 3 0 1 1, 3 3 1 1, 0 3 1 1), (1 1 1 1, 2 1 1 1, 2 2 1 1, 1 2 1 1)))",
            "id,WKT\nLot # 3,\"POLYGON ((0 0,3 0,3 3,0 3),(1 1,2 1,2 2,1 2))\"",
            "WKT,name\n\"POLYGON ((0 0,3 0,3 3,0 3),(1 1,2 1,2 2,1 2))\",yard (north)",
        ],
    );
    assert_all_read_as(
        "##",
        None,
        &[r#"[{"y":0,"x":0},{"y":0,"x":2},{"x":2,"y":1},{"x":0,"y":1}]"#],
    );
    assert_all_read_as(
        "",
        None,
        &[
            r#"{"rings": []}"#,
            r#"{"type": "FeatureCollection", "features": []}"#,
            "POLYGON EMPTY",
            "GEOMETRYCOLLECTION EMPTY",
        ],
    );
}

#[test]
fn separate_polygons_are_united() {
    let polygon = |ring| format!(r#"{{"type": "Polygon", "coordinates": [{ring}]}}"#);
    let feature = |ring| {
        format!(
            r#"{{"properties": {{"type": "Point", "rings": 3}}, "geometry": {}}}"#,
            polygon(ring)
        )
    };
    let (outer, inner) = ("((0 0, 3 0, 3 3, 0 3))", "((1 1, 2 1, 2 2, 1 2))");
    assert_all_read_as(
        "###/###/###",
        None,
        &[
            &format!(
                r#"{{"features": [{}, {{"geometry": null}}, {}]}}"#,
                feature(OUTER),
                feature(HOLE)
            ),
            &format!(r#"{{"geometries": [{}, {}]}}"#, polygon(OUTER), polygon(HOLE)),
            &format!("{}\n{}\n", feature(OUTER), feature(HOLE)),
            &format!("[[{OUTER}], [{HOLE}]]"),
            &format!("MULTIPOLYGON ({outer}, {inner})"),
            &format!("POLYGON {inner}\nPOLYGON {outer}"),
            &format!("GEOMETRYCOLLECTION (POLYGON {outer}, GEOMETRYCOLLECTION (POLYGON {inner}))"),
        ],
    );
    let text = format!("MULTIPOLYGON ({outer}, {inner})");
    assert_eq!(description(&text), "WKT, 2 rings, 2 polygons united");
}

#[test]
fn faults_are_placed() {
    assert_all_refused(&[
        ("{\"rings\": [[[0,0],\n[3,0],[3,2.5],[0,2]]]}", "line 2: 2.5 is not a whole"),
        (r#"{"rings": [[[0,0],[3,0],[3,2],[0,2]"#, "cut off"),
        (r#"{"rings": [[[0,0],[3,0,3,2],[0,2]]]}"#, "the end of a point"),
        (r#"{"rings": [[[0,0],[3],[0,2]]]}"#, "expected a point [x, y]"),
        (r#"{"rings": [[[0,0],[[3,0]],[0,2]]]}"#, "expected a point [x, y]"),
        (r#"{"rings": [[[0,0],[3,0],[3,2]]]}"#, "from (3, 2) to (0, 0)"),
        (r#"{"rings": [[[0,0],[3,0],[null,null],[3,2],[0,2]]]}"#, "“null” is not a number"),
        (&format!(r#"{{"rings": [{OUTER}], "holes": [{HOLE}]}}"#), "among the “rings”"),
        (r#"{"name": "yard"}"#, "no “rings”"),
        (r#"{"features": [{"geomtry": {}}]}"#, "this object has no"),
        (r#"{"type": "LineString", "coordinates": [[0,0],[3,0]]}"#, "a LineString is no polygon"),
        (&format!("[{OUTER}]\n[{HOLE}]"), "line 2"),
        ("POLYGON ((0 0, 3 0 3 2, 0 2))", "comma"),
        ("POLYGON ((0 0, 3 0, 3 2, 0 2)", "cut off"),
        ("GEOMETRYCOLLECTION (POLYGON ((0 0, 3 0, 3 2, 0 2))", "cut off"),
        ("POLYGON ((0 0, 3 0, 3 2, 0 2))\nPOLYGN ((5 0, 6 0, 6 2, 5 2))", "line 2"),
        ("POLYGON ((0 0, 3 0, 3 3, 0 3)), (1 1, 2 1, 2 2, 1 2))", "expected POLYGON"),
        ("LINESTRING (0 0, 3 0)", "a LINESTRING is no polygon"),
    ]);
}

#[test]
fn foreign_members_of_geojson_mean_nothing() {
    let polygon = format!(r#""coordinates": [{OUTER}], "type": "Polygon""#);
    assert_all_read_as(
        "###/###/###",
        None,
        &[
            &format!(r#"{{"holes": [{HOLE}], "rings": [{HOLE}], {polygon}}}"#),
            &format!(r#"{{"type": "Feature", "x": "east", "y": 0.5, "geometry": {{{polygon}}}}}"#),
            &format!(r#"{{"type": "Polygon", "rings": [{OUTER}]}}"#),
        ],
    );
}

#[test]
fn only_the_geometry_column_is_wkt() {
    let yard = "\"POLYGON ((0 0,3 0,3 1,0 1))\"";
    assert_all_read_as(
        "###",
        None,
        &[
            &format!(
                "note,geometry\n\"was POLYGON ((5 5,6 5,6 6,5 6))\nat \"\"POINT (1 2)\"\"\",{yard}"
            ),
            &format!("name;WKT\nLot (1 2);{yard}\nno lot;"),
            &format!("West Point (old),{yard}"),
        ],
    );
}
