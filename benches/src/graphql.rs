//! GraphQL, with the grammar of ll1's tests, which has the shape of the specification's.

variant!(arena, "graphql_arena");
variant!(nodes, "graphql");
