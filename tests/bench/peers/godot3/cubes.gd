# The cubes scene as a Particles node, with no shadows and no depth prepass to pay for.
extends SceneTree

const WARM_FRAMES = 1
const FRAMES = 1
const PROCESS = """
shader_type particles;

float random(inout uint state) {
	state = state * uint(747796405) + uint(1442695041);
	uint word = ((state >> ((state >> uint(28)) + uint(4))) ^ state) * uint(277803737);
	return float(((word >> uint(22)) ^ word) >> uint(8)) / 16777216.0;
}

void vertex() {
	vec3 place = TRANSFORM[3].xyz;
	if (RESTART) {
		uint state = uint(INDEX);
		place = 100.0 * vec3(random(state), random(state), random(state)) - 50.0;
		COLOR = vec4(random(state), random(state), random(state), 1.0);
		TRANSFORM = mat4(1.0);
	}
	TRANSFORM[3].xyz = vec3(place.x * cos(0.008) + place.z * sin(0.008), place.y,
			place.z * cos(0.008) - place.x * sin(0.008));
}
"""

var frame = 0
var last_time = 0


func make_particles():
	var material = SpatialMaterial.new()
	material.vertex_color_use_as_albedo = true
	material.vertex_color_is_srgb = true
	material.roughness = 0.5
	var cube = CubeMesh.new()
	cube.size = Vector3.ONE * 0.35
	cube.material = material

	var particles = Particles.new()
	particles.amount = 1000000
	particles.lifetime = 600
	particles.explosiveness = 1
	particles.visibility_aabb = AABB(Vector3.ONE * -80, Vector3.ONE * 160)
	particles.draw_pass_1 = cube
	particles.process_material = ShaderMaterial.new()
	particles.process_material.shader = Shader.new()
	particles.process_material.shader.code = PROCESS
	return particles


func add_aimed(node, from):
	node.transform = Transform(Basis(), from).looking_at(Vector3.ZERO, Vector3.UP)
	root.add_child(node)


func _initialize():
	VisualServer.set_default_clear_color(Color.black)
	root.add_child(make_particles())
	var camera = Camera.new()
	camera.set_perspective(60, 0.5, 1000)
	add_aimed(camera, Vector3(0, 30, 125))
	var ways = [Vector3(1, 0.3, 0.4), Vector3(0, 1, 0.3), Vector3(-0.6, 0.2, 1)]
	for i in 3:
		var light = DirectionalLight.new()
		light.light_color = [Color.red, Color.green, Color.blue][i]
		add_aimed(light, ways[i])


func _idle(_delta):
	var now = OS.get_ticks_usec()
	if frame > WARM_FRAMES:
		print((now - last_time) / 1000.0)
	last_time = now
	frame += 1
	if frame > WARM_FRAMES + FRAMES:
		root.get_texture().get_data().save_png("godot.png")
		root.set_update_mode(Viewport.UPDATE_DISABLED)
		quit()
