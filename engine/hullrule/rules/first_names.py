"""The names that the language and the common files had when rulebook format 1 was released.

To declare one of these a second time is an error. Any later name gives way to an edition's own: see `name_clashes`.
Never add to these lists, or an edition that was written before the name existed would stop loading.
"""

_FORMAT_1_FUNCTIONS = """
    abs min max clip sqrt exp ln log10 floor gamma lower_gamma sin cos tan atan2 interpolate within sum least
    greatest count any all given either undefined
"""
_FORMAT_1_COMMON_NAMES = """
    claimed_life claimed_damage claim_tolerance claimed_life_agrees claimed_damage_agrees csr_start in_csr_scope
    slope_change hse_curves ${name}_origin ${name}_combination scatter_is_standard proportions_are_usual
    draught_is_below_deck has_kind_and_draught full_load_is_deeper ${name}_grid ${name}_quality ${name}_headers
    ${name}_speed_matches_files ${name}_is_deep_water ${name}_is_not_zero ${name}_has_no_gaps ${name}_dies_out
    ${name}_peaks_are_resolved critical_locations uncovered_locations critical_locations_covered unused_columns
    all_numbers_are_used design_life_is_usual ship.type ship.contract_date ship.csr ship.length ship.breadth
    ship.depth ship.design_speed ship.max_service_speed ship.design_life ship.imo_number ship.yard_number
    ship.designer condition.kind condition.fraction condition.draught condition.description environment.scatter
    location description x y z thickness net_thickness yield_strength tensile_strength exposure iacs-rec34-rev1
    gravity speed_tolerance sea misplaced details_have_one_place G1 G2 G3 G4 G5 G6 ${name}_stresses_some_detail
    ${name}_differs_by_condition wirsching_light
"""


FIRST_FUNCTIONS = frozenset(_FORMAT_1_FUNCTIONS.split())
FIRST_COMMON_NAMES = frozenset(_FORMAT_1_COMMON_NAMES.split())
