base: dtn
protocol: {name: @NAME@}
